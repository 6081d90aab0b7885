/**
 * Says what the name of a file or member tells: its suffix, and whether a user's wildcards match
 * it.
 */
@API(status = API.Status.INTERNAL)
package org.coboldeadcode.filenames;

import org.apiguardian.api.API;
