/** Finds the source format and tab width in which a program parses. */
@API(status = INTERNAL)
package org.coboldeadcode.analysis.layout;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;
