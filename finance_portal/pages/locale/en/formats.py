# A date box posts this in every country. Django would also take 03/04/2027, for the 4th of March.
DATE_INPUT_FORMATS = ["%Y-%m-%d"]
