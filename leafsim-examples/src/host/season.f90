! CanopySeason.java in Fortran. Arguments: a DSSAT file whose columns are DATE, SRAD, TMAX, TMIN and RAIN, and its latitude.
! On its tenth day it first offers impossible weather, to show that an error is reported and that the run goes on.
program season
    use, intrinsic :: iso_fortran_env, only: dp => real64, error_unit
    use leafsim
    implicit none
    real(dp), parameter :: field_capacity = 200, leaf_for_carbon = 0.01_dp, grams_per_mmol = 0.012011_dp, mm_per_mol = 0.018015_dp
    type(leafsim_field) :: field
    character(1024) :: line
    real(dp) :: latitude, radiation, t_max, t_min, rain, gained, lost, transpired
    real(dp) :: carbon = 0, water = 0, soil = field_capacity
    integer :: weather, date, status, days = 0

    if (command_argument_count() /= 2) error stop "Give a DSSAT file and its latitude."
    call get_command_argument(2, line)
    read (line, *) latitude
    call get_command_argument(1, line)
    open (newunit=weather, file=trim(line), status="old", action="read")
    do while (line(1:5) /= "@DATE")
        read (weather, "(a)") line
    end do

    call field%open("WHEAT", status); call check()
    do
        read (weather, *, iostat=status) date, radiation, t_max, t_min, rain
        if (is_iostat_end(status)) exit
        if (status /= 0) error stop "A row of the weather cannot be read."
        days = days + 1
        if (days == 10) then
            call field%day(latitude, mod(date, 1000), 99.0_dp, t_min, t_max, status)
            if (status /= 0) print "(2a)", "refused: ", leafsim_error()
        end if
        call field%day(latitude, mod(date, 1000), radiation, t_min, t_max, status); call check()
        call field%set("lai", min(5.0_dp, 0.5_dp + leaf_for_carbon*max(0.0_dp, carbon)), status); call check()
        call field%set("psiSoil", max(-10.0_dp, -0.033_dp*(max(1.0_dp, soil)/field_capacity)**(-4.5_dp)), status); call check()
        call field%advance(86400.0_dp, status); call check()
        call field%get("carbonGain", gained, status); call check()
        call field%get("waterLoss", lost, status); call check()
        transpired = lost*mm_per_mol - water
        carbon = gained*grams_per_mmol
        water = water + transpired
        soil = min(field_capacity, soil + rain - transpired)
    end do
    call field%close()
    print "(3(a, f0.6), a)", "season: ", carbon, " g of carbon, ", water, " mm transpired, ", soil, " mm left in the soil"

contains

    subroutine check()
        if (status == 0) return
        write (error_unit, "(a)") leafsim_error()
        stop 1
    end subroutine
end program
