package org.rubricator.place;

import org.rubricator.markup.Element;
import org.rubricator.markup.Span;

/** Where a pair of tags can go: around a span whose ends have the same parent. */
record Position(Element parent, Span span) {}
