/** Internal. Requests to services on the web. No other package sees the HTTP library. */
@NullMarked
package org.rubricator.web;

import org.jspecify.annotations.NullMarked;
