// A shade leaf meets the sun. What holds it back?
var leaf = Leaf.typical();
var sunrise = Environment.builder().ppfd(Driver.steps(new double[] {0, 300}, new double[] {50, 1500})).build();
var result = Simulation.of(leaf).in(sunrise).run(Duration.ofMinutes(45));
System.out.println(result);
result.plot("A", "gsw", "ract").save(Path.of("target", "induction.png"));

System.out.println(InductionTimes.of(leaf, 50, 1500));
System.out.println(SlownessLoss.of(leaf, sunrise, Duration.ofMinutes(45)));

// Would faster stomata help?
System.out.println(SlownessLoss.of(leaf.with("tauOpen", 200), sunrise, Duration.ofMinutes(45)));
