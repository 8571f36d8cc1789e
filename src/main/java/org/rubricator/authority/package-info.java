/** Internal. Searches authority files when the user asks, and adds entries to a register. */
@NullMarked
package org.rubricator.authority;

import org.jspecify.annotations.NullMarked;
