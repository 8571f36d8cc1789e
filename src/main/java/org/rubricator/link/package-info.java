/** Internal. Decides whom or what a name means. */
@NullMarked
package org.rubricator.link;

import org.jspecify.annotations.NullMarked;
