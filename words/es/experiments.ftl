experiments-title = Experimentos
experiments-about =
    .question = ¿Son estos algoritmos tan rápidos como hallaron sus autores?
    .watch = Tu navegador cronometra cada uno frente a sus rivales, y una regla explícita juzga la afirmación publicada.
    .paper =
        Hyyrö, Narisawa e Inenaga, «Dynamic Edit Distance Table under a General Weighted Cost Function», SOFSEM 2010.
        Papamichail y Papamichail, «Improved algorithms for approximate string matching», *BMC Bioinformatics* 10 (supl. 1):S10, 2009.
        Pinhas, Zakov, Tsur y Ziv-Ukelson, «Efficient edit distance with duplications and contractions», *Algorithms for Molecular Biology* 8:27, 2013.
experiments-caption = Los tiempos son los de este navegador, en este equipo. El trabajo contado es igual en todas partes, con la misma semilla.
experiments-headline =
    .generated = { $task } **Con datos generados**, [semilla](term:experiments-seed) { $seed }.
    .own = { $task } **Con tus datos**, [semilla](term:experiments-seed) { $seed }.
experiments-quantity =
    .time = tiempo
    .work = trabajo
experiments-span = entre { $least } y { $greatest }

term-experiments-seed = El número que elige las cadenas aleatorias. La misma semilla da las mismas cadenas.
term-experiments-suffix = Un sufijo es lo que queda de una cadena al quitarle sus primeros símbolos.
term-experiments-recomputing = Llenar toda una tabla nueva para cada sufijo de B.
term-experiments-algorithm-1 = El método del laboratorio Tabla dinámica: cuando B pierde su primer símbolo, repara la tabla en vez de llenar una nueva.

experiments-tool =
    .experiment = Experimento
    .data = Datos
    .generated = generados
    .own = de A y B
    .size = Tamaño
    .quick = rápido
    .full = completo
    .seed = Semilla
    .show = Mostrar
    .run = Ejecutar
    .csv = CSV
    .csv-hint = Guardar los resultados
    .svg = SVG
    .svg-hint = Guardar la imagen

experiments-method =
    .algorithm-1 = Algoritmo 1
    .recompute = Recalcular
    .reversed = Invertidas
    .kim-park = Kim–Park
    .untuned = Sin optimizar
    .dominance = Dominancia
    .ukkonen = Ukkonen
    .table = Tabla entera
    .baseline = Básico
    .matrix = Matricial
    .online = En línea
    .run-length = Rachas
experiments-axis =
    .insertion = costo de inserción
    .deletion = costo de borrado
    .substitution = costo de sustitución
    .letters = letras
    .length = longitud
    .ratio = razón de longitudes
    .pair = par
    .run-length = longitud de racha
experiments-chart =
    .time = Tiempo en milisegundos
    .work = Trabajo contado
    .logarithmic = escala log.
    .extrapolated = los puntos huecos se extrapolan de una muestra de los sufijos
    .notes = { JOIN($notes, by: "; ") }
    .description = { $title } por { $axis }. El panel «Nuestras cifras» da los valores.
    .empty = Pulsa Ejecutar.
    .empty-still = Aún sin ejecutar.
    .running = Midiendo…
    .no-data = Escribe dos cadenas, A y B, para medir.
experiments-figures =
    .row = { JOIN($cells) }
    .description = { JOIN($rows, by: "; ") }
experiments-ours = Nuestras cifras
    .time = en milisegundos
    .extrapolated = en milisegundos; ≈ es extrapolado
    .work = en operaciones de cada método
experiments-printed = Las cifras publicadas
    .note = con sus datos y su equipo
    .none = No se publicó ninguna tabla de cifras de este experimento.
    .seconds = { $method } (s)
    .table = Tabla
    .distance = distancia
    .random = 1: 16S al azar
    .genus = 2: mismo género
    .orders = 3: dos órdenes
    .viruses = 4: dos virus
    .proteins = 5: dos proteínas
experiments-data =
    .generated = datos generados
    .own = tus datos

experiments-findings = El veredicto
    .claim = **{ $source }.** { $claim }
    .rule = **Nuestra regla.** { $rule }
    .agreed = Los métodos coincidieron en las { COUNT($compared) } respuestas comparadas.
experiments-source =
    .dynamic-figure = Hyyrö, Narisawa e Inenaga, en su figura { $number }
    .dynamic-table = Hyyrö, Narisawa e Inenaga, en su tabla { $number }
    .dominance-figure = Papamichail y Papamichail, en su figura 4
    .dominance-table = Papamichail y Papamichail, en su tabla 1
    .duplications = Pinhas, Zakov, Tsur y Ziv-Ukelson
experiments-outcome =
    .none = **{ $by }, no hay veredicto.**
    .holds =
        { $full ->
            [true] **{ $by }, la afirmación se reproduce.**
           *[false] **{ $by }, la afirmación se reproduce con el tamaño rápido.**
        }
    .fails =
        { $full ->
            [true] **{ $by }, la afirmación no se reproduce.**
           *[false] **{ $by }, la afirmación no se reproduce con el tamaño rápido.**
        }
experiments-by =
    .time = Según el tiempo
    .work = Según el trabajo contado

experiments-cost = Algoritmo 1: { $axis }
    .task = Todos los [sufijos](term:experiments-suffix) de B, con 26 letras, mientras crece el { $axis } y los demás siguen en { $fixed }.
    .claim = El algoritmo se vuelve más lento al crecer el { $axis }. Con longitud 5000, sus tiempos están entre 2 y 5.5 segundos.
    .no-claim = Con longitud 5000, sus tiempos están entre 1 y 5.5 segundos. No sacan ninguna conclusión de esta gráfica.
    .rule = El mayor costo debe necesitar al menos una décima parte más de { $quantity } que el menor.
    .no-rule = No hay ninguna afirmación que juzgar.
    .finding = El costo { $greatest } necesitó { $growth } el { $quantity } del costo { $least }.

experiments-costs =
    .unit = [costos unitarios](term:unit-costs)
    .text = [costos de texto](term:experiments-text-costs)
    .dna = [costos de ADN](term:experiments-dna-costs)
term-experiments-text-costs = Una inserción cuesta 137; un borrado, 116; y una sustitución, 242.
term-experiments-dna-costs = Una inserción o un borrado cuesta 3. Una sustitución cuesta 1 entre A y G o entre C y T, y 2 en los demás casos.
experiments-alphabet = Frente a { $rival }, por alfabeto
    .task = Todos los [sufijos](term:experiments-suffix) de B con { $costs }, mientras crece el alfabeto.
experiments-length = Frente a { $rival }, por longitud
    .task = Todos los [sufijos](term:experiments-suffix) de B con { $costs } y 26 letras, mientras crecen ambas cadenas.
experiments-recomputing =
    .claim = El [algoritmo 1](term:experiments-algorithm-1) es más rápido que llenar una tabla nueva para cada sufijo.
    .rule = El algoritmo 1 debe necesitar menos { $quantity } que recalcular, en al menos cuatro de cada cinco casos.
    .finding = Recalcular necesitó { $span } el { $quantity } del algoritmo 1.
experiments-kim-park =
    .claim = El [algoritmo 1](term:experiments-algorithm-1) aventaja a Kim–Park, incluso con costos unitarios.
    .time-rule = Nuestro Kim–Park no está optimizado, así que su rival es el algoritmo 1 sin optimizar. Este debe ser el más rápido en al menos cuatro de cada cinco casos.
    .work-rule = El trabajo se cuenta en celdas actualizadas. Ambos actualizan las celdas afectadas, así que solo el tiempo puede juzgar la afirmación.
    .finding = Kim–Park necesitó { $untuned } el { $quantity } del algoritmo 1 sin optimizar, y { $tuned } el del optimizado.

experiments-text = Algoritmo 1 con texto
    .task = La distancia de A a cada [sufijo](term:experiments-suffix) de B, para trozos de un texto, con { $costs }.
    .corpus = noticias de Reuters
experiments-genome = Algoritmo 1 con un genoma
    .task = La distancia de A a cada [sufijo](term:experiments-suffix) de B, para trozos de un genoma, con { $costs }.
    .corpus = E. coli
experiments-corpus =
    .claim = Con { $corpus }, [recalcular](term:experiments-recomputing) tardó { $span } lo que el [algoritmo 1](term:experiments-algorithm-1), y la ventaja creció con la longitud.
    .full-rule = La ventaja debe ser mayor en la última longitud que en la primera, y llegar a { $nearly }: tres cuartos de la suya.
    .trend-rule = Recalcular debe necesitar más { $quantity } en todas las longitudes, y la ventaja debe ser mayor en la última que en la primera. Eso solo comprueba la tendencia: sus cifras son tiempos con el tamaño completo.
    .finding = Recalcular necesitó { $first } el { $quantity } del algoritmo 1 en la primera longitud, y { $last } en la última. En esta, el algoritmo 1 necesitó { $reversed } el de una sola tabla de las cadenas invertidas.

experiments-ratio = Dominancia: { $letters } letras
    .task = La distancia con [costos unitarios](term:unit-costs) entre 1000 letras y hasta 3000, con un alfabeto de { $letters }.
    .claim = La dominancia se acelera al separarse las longitudes, aunque la entrada crece, y entonces supera a ambos rivales.
    .rule = Con razón 3, la dominancia debe necesitar menos { $quantity } que con razón 1, y menos que cada rival.
    .finding = Con razón 1, la dominancia necesitó { $gain } el { $quantity } que con razón 3. Con razón 3, Ukkonen necesitó { $ukkonen } el de la dominancia, y la tabla entera, { $table }.
experiments-sequences = Dominancia: secuencias emparentadas
    .task = La distancia con [costos unitarios](term:unit-costs) entre secuencias emparentadas de longitud parecida.
    .claim = La dominancia está a la par de Ukkonen, y ambos superan a la tabla entera salvo si hay pocas coincidencias. Sus programas están en Perl.
    .rule = Ukkonen debe necesitar más de 0.6× el { $quantity } de la dominancia en todos los pares, y la tabla entera, más que cualquiera de los dos en todos salvo en las proteínas.
    .finding = Ukkonen necesitó { $ukkonen } el { $quantity } de la dominancia, y la tabla entera, { $table }.

experiments-repeats = Duplicaciones: por { $axis }
    .task = La distancia con duplicaciones y contracciones, con 5 letras, por { $axis }.
experiments-online =
    .claim = No presentan ningún experimento, pero demuestran que, con costos enteros, el algoritmo en línea tarda un tiempo menor que cúbico.
    .rule = El algoritmo en línea debe necesitar menos { $quantity } que el básico en la última longitud, y llevar ahí más ventaja que en la primera. Las cadenas cortas no pueden refutar una cota.
    .finding = El algoritmo básico necesitó { $first } el { $quantity } del algoritmo en línea en la primera longitud, y { $last } en la última. En esta necesitó { $matrix } el del matricial, que aquí también es cúbico pero usa SIMD.
experiments-runs =
    .claim = No presentan ningún experimento, pero demuestran una cota para el algoritmo de rachas que baja al alargarse las rachas.
    .rule = Con las rachas más largas, el algoritmo de rachas debe necesitar menos { $quantity } que con las más cortas, y menos que cada uno de los otros tres.
    .finding = Con las rachas más cortas necesitó { $gain } el { $quantity } que con las más largas. Con estas, el algoritmo básico necesitó { $baseline } lo que él; el matricial, { $matrix }; y el algoritmo en línea, { $online }.

experiments-limit-of = las distancias a los sufijos
error-gives-no-distance = «experiments» es un laboratorio, no una manera de calcular una distancia
error-too-short = tiene { COUNT($length) } símbolos, y este experimento corta de ahí trozos de hasta { COUNT($wanted) }. Abre un texto más largo, o elige el tamaño rápido.
error-methods-disagree = { $first } y { $other } no coinciden: uno da { $x } y el otro { $y }. Es un fallo de editscope.
