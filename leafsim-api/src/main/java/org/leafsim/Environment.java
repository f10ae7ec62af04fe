package org.leafsim;

import java.util.stream.DoubleStream;
import org.leafsim.core.catalog.Forcing;
import org.leafsim.core.mito.Medium;
import org.leafsim.core.weather.Sun;

/**
 * The light, air and soil that a leaf is in. Its keys, units and defaults are in {@link LeafDriver} and {@link WeatherDriver}.
 *
 * <p>What was worked out from a driver follows it: replace a weather file's {@code ppfd}, and its {@code shortwave} changes too.
 *
 * <pre>{@code
 * Environment sun = Environment.builder().ppfd(Driver.clearDay(1800)).leafVpd(1.5).build();
 * }</pre>
 */
public final class Environment extends Surroundings {
    private static final long serialVersionUID = 1;

    Environment(Forcing forcing) {
        super(forcing);
    }

    /** Starts from bright light, ambient air, wet soil and 25 °C. */
    public static Builder builder() {
        return new Builder(Forcing.in(Medium.CELL));
    }

    /** Starts from this environment. */
    public Builder toBuilder() {
        return new Builder(forcing);
    }

    /** Builds an {@link Environment}. Each call checks its values. Not thread-safe. */
    public static final class Builder {
        private Forcing forcing;

        private Builder(Forcing forcing) {
            this.forcing = forcing;
        }

        /** Sets any driver, in its unit. */
        public Builder set(String key, Driver driver) {
            forcing = forcing.with(key, driver.course);
            return this;
        }

        /** Sets any driver, in its unit. The key of one that your own component reads is {@link Model#driver}. */
        public Builder set(Key key, Driver driver) {
            forcing = knowing(forcing, key);
            return set(key.key(), driver);
        }

        /**
         * Holds any driver constant.
         *
         * @throws IllegalArgumentException if the key is unknown, or a value cannot be used
         */
        public Builder set(String key, double value) {
            forcing = forcing.with(key, value);
            return this;
        }

        /** Holds any driver constant. */
        public Builder set(Key key, double value) {
            forcing = knowing(forcing, key);
            return set(key.key(), value);
        }

        /** Incident light, µmol m⁻² s⁻¹: the driver {@code ppfd}. */
        public Builder ppfd(Driver driver) {
            return set("ppfd", driver);
        }

        /** Incident light, µmol m⁻² s⁻¹, held constant. */
        public Builder ppfd(double value) {
            return set("ppfd", value);
        }

        /** CO2 at the leaf surface, µmol mol⁻¹: the driver {@code ca}. */
        public Builder ambientCo2(Driver driver) {
            return set("ca", driver);
        }

        /** CO2 at the leaf surface, µmol mol⁻¹, held constant. */
        public Builder ambientCo2(double value) {
            return set("ca", value);
        }

        /** Oxygen, mmol mol⁻¹: the driver {@code o2}. */
        public Builder oxygen(Driver driver) {
            return set("o2", driver);
        }

        /** Oxygen, mmol mol⁻¹, held constant. */
        public Builder oxygen(double value) {
            return set("o2", value);
        }

        /** Leaf-to-air water vapour difference (VPD over pressure), mmol mol⁻¹: the driver {@code ds}. */
        public Builder vapourDifference(Driver driver) {
            return set("ds", driver);
        }

        /** Leaf-to-air water vapour difference (VPD over pressure), mmol mol⁻¹, held constant. */
        public Builder vapourDifference(double value) {
            return set("ds", value);
        }

        /**
         * The leaf-to-air vapour pressure deficit in kPa, as instruments give it. It sets {@code ds}, and follows the {@link #pressure(double)}. A leaf with an energy balance takes {@link #airVpd(double)}.
         *
         * @since 0.2
         */
        public Builder leafVpd(double kilopascals) {
            forcing = forcing.withDeficit(kilopascals);
            return this;
        }

        /** Soil water potential, MPa, at most 0: the driver {@code psiSoil}. */
        public Builder soilWaterPotential(Driver driver) {
            return set("psiSoil", driver);
        }

        /** Soil water potential, MPa, at most 0, held constant. */
        public Builder soilWaterPotential(double value) {
            return set("psiSoil", value);
        }

        /** Leaf temperature, °C: the driver {@code tLeaf}. */
        public Builder leafTemperature(Driver driver) {
            return set("tLeaf", driver);
        }

        /** Leaf temperature, °C, held constant. */
        public Builder leafTemperature(double value) {
            return set("tLeaf", value);
        }

        /**
         * Air pressure, kPa: the driver {@code pressure}.
         *
         * @since 0.2
         */
        public Builder pressure(Driver driver) {
            return set("pressure", driver);
        }

        /**
         * Air pressure, kPa, held constant.
         *
         * @since 0.2
         */
        public Builder pressure(double value) {
            return set("pressure", value);
        }

        /**
         * Air temperature for an energy balance, °C: the driver {@code tAir}.
         *
         * @since 0.2
         */
        public Builder airTemperature(Driver driver) {
            return set("tAir", driver);
        }

        /**
         * Air temperature for an energy balance, °C, held constant.
         *
         * @since 0.2
         */
        public Builder airTemperature(double value) {
            return set("tAir", value);
        }

        /**
         * Relative humidity for an energy balance, %: the driver {@code rh}.
         *
         * @since 0.2
         */
        public Builder relativeHumidity(Driver driver) {
            return set("rh", driver);
        }

        /**
         * Relative humidity for an energy balance, %, held constant.
         *
         * @since 0.2
         */
        public Builder relativeHumidity(double value) {
            return set("rh", value);
        }

        /**
         * The air's vapour pressure deficit in place of relative humidity, kPa: the driver {@code vpd}.
         *
         * @since 0.2
         */
        public Builder airVpd(Driver driver) {
            return set("vpd", driver);
        }

        /**
         * The air's vapour pressure deficit in place of relative humidity, kPa, held constant.
         *
         * @since 0.2
         */
        public Builder airVpd(double value) {
            return set("vpd", value);
        }

        /**
         * Vapour pressure in place of relative humidity, kPa: the driver {@code vapourPressure}.
         *
         * @since 0.2
         */
        public Builder vapourPressure(Driver driver) {
            return set("vapourPressure", driver);
        }

        /**
         * Vapour pressure in place of relative humidity, kPa, held constant.
         *
         * @since 0.2
         */
        public Builder vapourPressure(double value) {
            return set("vapourPressure", value);
        }

        /**
         * Dew point in place of relative humidity, °C: the driver {@code dewPoint}.
         *
         * @since 0.2
         */
        public Builder dewPoint(Driver driver) {
            return set("dewPoint", driver);
        }

        /**
         * Dew point in place of relative humidity, °C, held constant.
         *
         * @since 0.2
         */
        public Builder dewPoint(double value) {
            return set("dewPoint", value);
        }

        /**
         * Wind at the leaf for an energy balance, m s⁻¹: the driver {@code wind}.
         *
         * @since 0.2
         */
        public Builder wind(Driver driver) {
            return set("wind", driver);
        }

        /**
         * Wind at the leaf for an energy balance, m s⁻¹, held constant.
         *
         * @since 0.2
         */
        public Builder wind(double value) {
            return set("wind", value);
        }

        /**
         * Short-wave radiation from above for an energy balance, W m⁻²: the driver {@code shortwave}.
         *
         * @since 0.2
         */
        public Builder shortwave(Driver driver) {
            return set("shortwave", driver);
        }

        /**
         * Short-wave radiation from above for an energy balance, W m⁻², held constant.
         *
         * @since 0.2
         */
        public Builder shortwave(double value) {
            return set("shortwave", value);
        }

        /**
         * Long-wave radiation from above for an energy balance, W m⁻²: the driver {@code longwave}.
         *
         * @since 0.2
         */
        public Builder longwave(Driver driver) {
            return set("longwave", driver);
        }

        /**
         * Long-wave radiation from above for an energy balance, W m⁻², held constant.
         *
         * @since 0.2
         */
        public Builder longwave(double value) {
            return set("longwave", value);
        }

        /**
         * As the other {@code day}, with the dew point at the day's minimum temperature.
         *
         * @since 0.2
         */
        public Builder day(double latitude, int dayOfYear, double radiation, double tMin, double tMax) {
            return day(latitude, dayOfYear, radiation, tMin, tMax, tMin);
        }

        /**
         * Sets the light, temperature and humidity of one day and night from a weather station's daily numbers. Time 0 is midnight in solar time, and the day repeats.
         *
         * @param latitude degrees north
         * @param radiation short-wave, MJ m⁻² in the day
         * @param tMin °C, as are the next two
         * @since 0.2
         */
        public Builder day(
                double latitude, int dayOfYear, double radiation, double tMin, double tMax, double dewPoint) {
            DoubleStream.of(tMin, tMax, dewPoint).forEach(forcing.driver("tAir")::check);
            forcing = forcing.withDay(new Sun(latitude, dayOfYear), radiation, tMin, tMax, dewPoint);
            return this;
        }

        /** The environment as set so far. */
        public Environment build() {
            return new Environment(forcing);
        }
    }
}
