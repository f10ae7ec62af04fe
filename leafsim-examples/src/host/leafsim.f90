! leafsim's canopy for a host model in Fortran, over leafsim.c. See leafsim.h for what each call does.
! A status is 0, or else 1 with a message in leafsim_error().
module leafsim
    use, intrinsic :: iso_c_binding
    implicit none
    private
    public :: leafsim_field, leafsim_error

    ! Close each field once. A copy made by assignment is the same field.
    type :: leafsim_field
        type(c_ptr), private :: handle = c_null_ptr
    contains
        procedure :: open => field_open
        procedure :: open_file => field_open_file
        procedure :: day => field_day
        procedure :: set => field_set
        procedure :: advance => field_advance
        procedure :: get => field_get
        procedure :: close => field_close
    end type

    interface
        integer(c_int) function c_open(species, field) bind(c, name="leafsim_open")
            import
            character(kind=c_char), intent(in) :: species(*)
            type(c_ptr), intent(out) :: field
        end function

        integer(c_int) function c_open_file(path, field) bind(c, name="leafsim_open_file")
            import
            character(kind=c_char), intent(in) :: path(*)
            type(c_ptr), intent(out) :: field
        end function

        integer(c_int) function c_day(field, latitude, day_of_year, radiation, t_min, t_max) bind(c, name="leafsim_day")
            import
            type(c_ptr), value :: field
            real(c_double), value :: latitude, radiation, t_min, t_max
            integer(c_int), value :: day_of_year
        end function

        integer(c_int) function c_set(field, key, number) bind(c, name="leafsim_set")
            import
            type(c_ptr), value :: field
            character(kind=c_char), intent(in) :: key(*)
            real(c_double), value :: number
        end function

        integer(c_int) function c_advance(field, seconds) bind(c, name="leafsim_advance")
            import
            type(c_ptr), value :: field
            real(c_double), value :: seconds
        end function

        integer(c_int) function c_get(field, key, number) bind(c, name="leafsim_get")
            import
            type(c_ptr), value :: field
            character(kind=c_char), intent(in) :: key(*)
            real(c_double), intent(out) :: number
        end function

        subroutine c_close(field) bind(c, name="leafsim_close")
            import
            type(c_ptr), intent(inout) :: field
        end subroutine

        type(c_ptr) function c_error() bind(c, name="leafsim_error")
            import
        end function

        integer(c_size_t) function c_length(string) bind(c, name="strlen")
            import
            type(c_ptr), value :: string
        end function
    end interface

contains

    subroutine field_open(field, species, status)
        class(leafsim_field), intent(inout) :: field
        character(*), intent(in) :: species
        integer, intent(out) :: status
        call field%close()
        status = c_open(trim(species)//c_null_char, field%handle)
    end subroutine

    subroutine field_open_file(field, path, status)
        class(leafsim_field), intent(inout) :: field
        character(*), intent(in) :: path
        integer, intent(out) :: status
        call field%close()
        status = c_open_file(trim(path)//c_null_char, field%handle)
    end subroutine

    subroutine field_day(field, latitude, day_of_year, radiation, t_min, t_max, status)
        class(leafsim_field), intent(in) :: field
        real(c_double), intent(in) :: latitude, radiation, t_min, t_max
        integer, intent(in) :: day_of_year
        integer, intent(out) :: status
        status = c_day(field%handle, latitude, int(day_of_year, c_int), radiation, t_min, t_max)
    end subroutine

    subroutine field_set(field, key, number, status)
        class(leafsim_field), intent(in) :: field
        character(*), intent(in) :: key
        real(c_double), intent(in) :: number
        integer, intent(out) :: status
        status = c_set(field%handle, trim(key)//c_null_char, number)
    end subroutine

    subroutine field_advance(field, seconds, status)
        class(leafsim_field), intent(in) :: field
        real(c_double), intent(in) :: seconds
        integer, intent(out) :: status
        status = c_advance(field%handle, seconds)
    end subroutine

    subroutine field_get(field, key, number, status)
        class(leafsim_field), intent(in) :: field
        character(*), intent(in) :: key
        real(c_double), intent(out) :: number
        integer, intent(out) :: status
        status = c_get(field%handle, trim(key)//c_null_char, number)
    end subroutine

    subroutine field_close(field)
        class(leafsim_field), intent(inout) :: field
        call c_close(field%handle)
    end subroutine

    function leafsim_error() result(message)
        character(:), allocatable :: message
        character(kind=c_char), pointer :: letters(:)
        call c_f_pointer(c_error(), letters, [c_length(c_error())])
        allocate (character(size(letters)) :: message)
        message = transfer(letters, message)
    end function
end module
