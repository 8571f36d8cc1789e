package org.rubricator.learn;

import java.util.List;
import java.util.Map;

/**
 * A tag on characters of a passage: the editors', or a guess.
 *
 * @param kind the profile's name for it, or else its spelling
 * @param spelling as {@link Elements#spelling} gives it
 * @param parts the tags directly within it
 */
record Tagged(
    int start,
    int end,
    String kind,
    String spelling,
    Map<String, String> attributes,
    List<Tagged> parts) {}
