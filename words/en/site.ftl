### The site around the figure: its menu, its front door, and the frame of the lessons.

site =
    .title = { $page } · editscope
    .menu = Labs
    .go-to = Go to
    .home = Home
    .lessons = Lessons
    .share = Share
    .use-light = Use the light theme
    .use-dark = Use the dark theme
    .too-long = This input is too long for a link.
    .save = Save it as a file
    .may-be-cut-off = This link has no step at its end, so it may have been cut off. Check that the strings are whole.
error-empty-link = this address holds no input, because the input was too long for a link. Ask for the scenario file.

about =
    .name = About this lab
    .lesson = Read the lesson
    .more = More

lessons =
    .next = Next:
    .over = That was the last lesson.
    .experiments = Time the algorithms yourself.

door =
    .title = How far apart are two words?
    .what = Their **edit distance** is the least number of letters that you must insert, delete or substitute to turn one into the other.
    .try = This table works it out. Type two words of your own, and watch it follow.
    .from = From word A
    .to = To word B
    .ways = Ways on
    .learn = Learn it
    .learn-more = Short lessons, from the first table to three research papers.
    .step = Step through Algorithm 1
    .step-more = One word loses a letter. Repair the table instead of filling it again.
    .slide = Put it on a slide
    .slide-more = Any view, with your own example. It needs no network.
    .labs = Every lab
    .answer =
        { $edits ->
            [0] The two words are the same, so no edit is needed.
            [1] **One edit** turns { QUOTE($a) } into { QUOTE($b) }.
           *[other] **{ $edits } edits** turn { QUOTE($a) } into { QUOTE($b) }, and no fewer will do.
        }
    .again = Watch the edits
    .longer = Your strings are too long to show here, and are kept for the labs. Words that you type here replace them; Back brings them back.
