/**
 * Changes the text of one stored file, and leaves every byte that no edit touches as it was.
 * Commands plan edits and this package makes them, so it knows nothing of findings.
 */
@API(status = API.Status.INTERNAL)
package org.coboldeadcode.edit;

import org.apiguardian.api.API;
