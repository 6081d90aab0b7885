/**
 * Works out which tokens and comments of one file a set of fixes takes out, and which must stay for
 * the sake of the remaining code.
 */
@API(status = API.Status.INTERNAL)
package org.coboldeadcode.fix.plan;

import org.apiguardian.api.API;
