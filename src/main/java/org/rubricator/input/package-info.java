/** Internal. Reads and writes users' files, and says where and why that failed. */
@NullMarked
package org.rubricator.input;

import org.jspecify.annotations.NullMarked;
