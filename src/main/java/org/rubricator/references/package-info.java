/** Internal: finds bibliographic references, and their parts. */
@NullMarked
package org.rubricator.references;

import org.jspecify.annotations.NullMarked;
