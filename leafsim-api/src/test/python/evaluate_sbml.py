"""Checks an SBML file with libSBML, and prints each value and derivative at time 0."""

import sys

import libsbml


def main(path: str, general: bool) -> None:
    document = libsbml.readSBMLFromFile(path)
    document.setConsistencyChecks(libsbml.LIBSBML_CAT_GENERAL_CONSISTENCY, general)
    document.checkConsistency()
    issues = [document.getError(i) for i in range(document.getNumErrors())]
    errors = [one.getMessage() for one in issues]
    if errors:
        sys.exit("\n".join(errors))

    model = document.getModel()
    formulas = {rule.getVariable(): rule.getMath() for rule in model.getListOfRules()}
    for assignment in model.getListOfInitialAssignments():
        formulas[assignment.getSymbol()] = assignment.getMath()
    values: dict[str, float] = {}

    def substitute(node: libsbml.ASTNode) -> None:
        if node.getType() == libsbml.AST_NAME:
            node.setValue(value(node.getName()))
        for i in range(node.getNumChildren()):
            substitute(node.getChild(i))

    def evaluate(math: libsbml.ASTNode) -> float:
        numbers = math.deepCopy()
        substitute(numbers)
        return libsbml.SBMLTransforms.evaluateASTNode(numbers)

    def value(name: str) -> float:
        if name not in values:
            if name in formulas:
                values[name] = evaluate(formulas[name])
            elif model.getSpecies(name):
                values[name] = model.getSpecies(name).getInitialConcentration()
            else:
                values[name] = model.getParameter(name).getValue()
        return values[name]

    change = {species.getId(): 0.0 for species in model.getListOfSpecies()}
    for reaction in model.getListOfReactions():
        rate = evaluate(reaction.getKineticLaw().getMath())
        for reactant in reaction.getListOfReactants():
            change[reactant.getSpecies()] -= reactant.getStoichiometry() * rate
        for product in reaction.getListOfProducts():
            change[product.getSpecies()] += product.getStoichiometry() * rate

    for name, amount in change.items():
        print(f"d/dt {name}={amount / value(model.getSpecies(name).getCompartment())}")
    for name in [*change, *(one.getId() for one in model.getListOfParameters())]:
        print(f"{name}={value(name)}")


if __name__ == "__main__":
    main(sys.argv[1], general=sys.argv[2] == "true")
