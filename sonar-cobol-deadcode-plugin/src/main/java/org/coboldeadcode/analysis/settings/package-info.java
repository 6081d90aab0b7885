/** Turns the text of settings into checked values. */
@API(status = INTERNAL)
package org.coboldeadcode.analysis.settings;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;
