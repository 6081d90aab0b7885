/** Decides which file is analysed when, and on which thread, so that the heap suffices. */
@API(status = INTERNAL)
package org.coboldeadcode.analysis.scheduling;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;
