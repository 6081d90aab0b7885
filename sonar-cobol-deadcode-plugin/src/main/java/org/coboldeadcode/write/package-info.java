/** Puts bytes on disk so that a kill or a full disk does no harm. It knows nothing of COBOL. */
@API(status = INTERNAL)
package org.coboldeadcode.write;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;
