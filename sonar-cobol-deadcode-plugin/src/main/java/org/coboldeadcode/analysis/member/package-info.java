/** Takes one file from its bytes to its result, without a look at the result of any other. */
@API(status = INTERNAL)
package org.coboldeadcode.analysis.member;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;
