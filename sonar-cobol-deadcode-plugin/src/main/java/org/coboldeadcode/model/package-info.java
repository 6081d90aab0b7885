/**
 * What is known about one program: its names, control flow, values and liveness. It knows no rule.
 */
@API(status = INTERNAL)
package org.coboldeadcode.model;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;
