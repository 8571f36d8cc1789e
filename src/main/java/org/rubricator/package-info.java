/**
 * The public API: {@link org.rubricator.Annotator}, its request and its result. Programs written
 * against this package keep working in later releases. Every package below it is internal.
 */
@NullMarked
package org.rubricator;

import org.jspecify.annotations.NullMarked;
