/** Makes findings of issues: their hints, related places, lines and fingerprints. */
@API(status = INTERNAL)
package org.coboldeadcode.analysis.wording;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;
