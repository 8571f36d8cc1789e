/** Internal. Learns an edition's tagging from its files, and tags as it does. */
@NullMarked
package org.rubricator.learn;

import org.jspecify.annotations.NullMarked;
