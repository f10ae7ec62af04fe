// ADP, then calcium, in a closed chamber.
var chamber = Oxygraph.builder().closed(300).addAdp(Duration.ofMinutes(4), 0.33).addCalcium(Duration.ofMinutes(10), 2).build();
var result = Simulation.of(Mitochondrion.builder().build()).in(chamber).run(Duration.ofMinutes(15));
System.out.println(RespiratoryRates.byAddition(result));
result.plot("oxygen", "jO", "psi").save(Path.of("target", "oxygraph.png"));

// The same experiment with the mechanistic pumps.
var detailed = Mitochondrion.builder().surfaceFit().detailedKinetics().build();
System.out.println(RespiratoryRates.byAddition(Simulation.of(detailed).in(chamber).run(Duration.ofMinutes(15))));
