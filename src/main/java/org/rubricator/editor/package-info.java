/** Internal. What every editor needs and none should repeat. */
@NullMarked
package org.rubricator.editor;

import org.jspecify.annotations.NullMarked;
