package org.leafsim.core.language;

import java.util.List;
import java.util.Map;

/**
 * A whole stock-and-flow system. The compiled code, the pools and the SBML export all derive from it.
 *
 * @param outputs the components', and then the drivers
 * @param alternatives sets of drivers that say the same thing
 * @param notNegative what must not fall below zero, each with advice for a user whose run makes it
 * @param errorScales for a stock or any other quantity, what a step of the stiff solver may err by at a tolerance of 1; a stock that has none has its floor plus its size
 * @param restsAtStart whether a run starts from the steady state, and not from the standard start
 */
public record Equations(
        List<Input> drivers,
        List<Input> parameters,
        List<Baseline> baselines,
        List<Stock> stocks,
        List<Flow> flows,
        Map<String, Expr> definitions,
        List<Output> outputs,
        Map<String, String> notNegative,
        Map<String, Expr> errorScales,
        List<Pool> pools,
        boolean restsAtStart,
        List<Approach> approaches,
        List<List<String>> alternatives,
        List<Need> needs,
        Roughness roughness) {
    /** The drivers that a user can name. */
    public List<Input> namedDrivers() {
        return drivers.stream().filter(driver -> !driver.isFlag()).toList();
    }

    /** The same system, reporting other quantities. */
    public Equations reporting(List<Output> others) {
        return new Equations(
                drivers,
                parameters,
                baselines,
                stocks,
                flows,
                definitions,
                others,
                notNegative,
                errorScales,
                pools,
                restsAtStart,
                approaches,
                alternatives,
                needs,
                roughness);
    }

    /** A constant that is the steady-state {@code output} of another system with the same parameters. */
    public record Baseline(String key, Equations system, String output) {}

    /** Where {@code driver = at} has many steady states, the one meant is reached from that at {@code from}. */
    public record Approach(String driver, double at, double from) {}

    /** A driver whose default is no more than an example: a run is refused without it while another driver follows a course. */
    public record Need(String driver, String whileVaries, String advice) {}
}
