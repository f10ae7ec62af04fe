/** What the API's packages share among themselves. Not exported, and no part of the API. */
package org.leafsim.internal;
