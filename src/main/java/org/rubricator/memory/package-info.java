/** Internal. What a reviewer has decided, kept for the next run. */
@NullMarked
package org.rubricator.memory;

import org.jspecify.annotations.NullMarked;
