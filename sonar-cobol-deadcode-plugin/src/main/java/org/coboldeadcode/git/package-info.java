/**
 * Reads the files of an earlier commit by running git, without touching the user's working copy or
 * index.
 */
@API(status = API.Status.INTERNAL)
package org.coboldeadcode.git;

import org.apiguardian.api.API;
