/**
 * The volatilities and the client flow for which the policy in force was solved: their forecasts,
 * what the host has given in their place, and the policies that go with them.
 */
package io.troymm.desk.conditions;
