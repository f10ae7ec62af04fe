/** Reads gas-exchange logs, weather files and oxygraph traces. */
package org.leafsim.data;
