/**
 * Reads {@code sonar-project.properties}, and warns of settings that do not do what their writer
 * meant.
 */
@API(status = INTERNAL)
package org.coboldeadcode.properties;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;
