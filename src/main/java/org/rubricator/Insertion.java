package org.rubricator;

/** Text to be inserted at an offset of the original, counted in Java {@code char}s. */
public record Insertion(int offset, String text) {}
