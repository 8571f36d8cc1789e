/** Internal: runs over whole folders, and their reports. */
@NullMarked
package org.rubricator.corpus;

import org.jspecify.annotations.NullMarked;
