/** Models, their surroundings, and simulations of them. */
package org.leafsim;
