// JShell would cut a table off after 1000 characters.
/set mode leafsim normal -quiet
/set truncation leafsim 30000 expression,varvalue
/set feedback leafsim
