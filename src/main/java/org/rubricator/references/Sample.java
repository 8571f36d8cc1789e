package org.rubricator.references;

import java.util.List;

/** A text with the fields that are right. */
record Sample(Wording text, List<Field> fields) {}
