/** Runs the active rules on a parsed file. */
@API(status = INTERNAL)
package org.coboldeadcode.analysis.checking;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;
