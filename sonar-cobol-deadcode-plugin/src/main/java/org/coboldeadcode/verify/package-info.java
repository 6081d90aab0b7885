/**
 * Proves that an edited program does what its original did. It is a second opinion: it shares the
 * front end with the analyses that raised the findings, and nothing else.
 */
@API(status = API.Status.INTERNAL)
package org.coboldeadcode.verify;

import org.apiguardian.api.API;
