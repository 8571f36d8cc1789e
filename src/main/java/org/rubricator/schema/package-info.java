/** Internal. Finds, compiles and asks the RELAX NG schema. */
@NullMarked
package org.rubricator.schema;

import org.jspecify.annotations.NullMarked;
