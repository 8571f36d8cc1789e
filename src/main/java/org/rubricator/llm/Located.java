package org.rubricator.llm;

import java.util.Map;
import org.rubricator.markup.Span;
import org.rubricator.profile.Kind;

/**
 * A claim with its place in a piece's text; {@code fuzzy} if the model's words were not just those.
 */
record Located(Piece piece, Span span, Kind kind, Map<String, String> attributes, boolean fuzzy) {}
