/** Lists the files of an estate, loads them, and tells programs and copybooks from other files. */
@API(status = INTERNAL)
package org.coboldeadcode.analysis.discovery;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;
