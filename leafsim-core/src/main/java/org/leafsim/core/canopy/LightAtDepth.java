package org.leafsim.core.canopy;

import java.util.List;
import org.leafsim.core.compile.CompiledModel;
import org.leafsim.core.compile.Kernel;
import org.leafsim.core.compile.Layout;
import org.leafsim.core.language.Assembly;
import org.leafsim.core.language.ComponentBuilder;
import org.leafsim.core.language.ComponentSpec;
import org.leafsim.core.leaf.LeafModel;

/**
 * The {@link CanopyLight} on leaves under one leaf area, as shares of the light above.
 *
 * @param sunlit the share of those leaves that is in the sun
 * @param inShade a shaded leaf's ppfd
 * @param inSun a sunlit leaf's, on average over its angles
 */
public record LightAtDepth(double sunlit, double inShade, double inSun) {
    private static final CompiledModel FORMULAS = compile();

    /** The light above is in µmol m⁻² s⁻¹, and the sun's height in degrees. Thread-safe. */
    public static LightAtDepth of(double ppfd, double sunHeight, double diffuseShare, double leafArea) {
        Layout layout = FORMULAS.layout();
        double[] c = new double[FORMULAS.constantsLength()];
        c[layout.inputIndex("ppfd")] = ppfd;
        c[layout.inputIndex("sunHeight")] = sunHeight;
        c[layout.inputIndex("diffuseShare")] = diffuseShare;
        c[layout.inputIndex("lai")] = leafArea;
        double[] outputs = new double[layout.outputs().size()];
        FORMULAS.kernel().refresh(c, Kernel.PARAMETERS);
        FORMULAS.kernel().outputs(c, new double[0], outputs);
        return new LightAtDepth(outputs[0], outputs[1], outputs[2]);
    }

    private static CompiledModel compile() {
        ComponentBuilder m = ComponentSpec.named("light at a depth");
        CanopyLight.declare(m);
        m.output("sunlit", "exp(-kb*lai)", "", "");
        m.output("shade", "inShade(sigma, lai, lai + 1e-5)/(1 - sigma)", "", "");
        m.output("sun", "shade + fromBeam(sigma)/(1 - sigma)", "", "");
        return CompiledModel.of(new Assembly(statement -> true)
                .add(List.of(LeafModel.weather(), m.build()), LeafModel.DIALECT)
                .build(false));
    }
}
