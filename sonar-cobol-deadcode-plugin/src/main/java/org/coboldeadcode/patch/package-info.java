/**
 * Words differences between files as patches that git and patch take. It knows nothing of COBOL.
 */
@API(status = INTERNAL)
package org.coboldeadcode.patch;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;
