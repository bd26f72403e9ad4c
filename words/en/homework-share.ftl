### Setting a homework: Share's form, and the files that it writes.

share-homework = Homework
    .about = An exercise that marks itself. Send the link, or put it in your course system to collect the marks.
    .strings = Strings
    .each = different for each student
    .seeded = made by a seed
    .given = the ones on show
    .length = Length of { $name }
    .symbols = New strings are made of the symbols of those on show, under the same costs.
    .seed = Seed
    .versions = Versions
    .versions-about = Moodle questions and worksheets come in that many versions, made by this seed and those after it.
    .not-exams = Marks that are computed in a student’s browser suit practice, and not exams.
    .iframe = Copy an iframe
    .scorm = SCORM package
    .moodle = Moodle questions
    .sheets = Worksheets with keys
    .making = Making version { $place } of { $total }…

homework-sheet =
    .version = { $title }, version { $seed }
    .tick = Tick the cells that you mark. Each is named by its row and column. A wrong tick cancels a right one.
    .decimals = Write decimals with a point or a comma: 1.5 or 1,5.
    .path-key = The ringed cells are one best path. There may be others.
    .cells-key = The ringed cells are those to mark.
    .unrecorded = The course system is not recording your work. You can do the exercise, but tell your instructor.
