/** Finds the file that a COPY statement means, and scans it once for all its includers. */
@API(status = INTERNAL)
package org.coboldeadcode.analysis.copybooks;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;
