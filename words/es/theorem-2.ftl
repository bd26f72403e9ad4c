theorem-2 = Teorema 2
theorem-2-about = ¿De cuántas maneras puede una edición cambiar una distancia?
    .watch = Cada nuevo par de símbolos duplica los valores de la recta.
    .paper = Teorema 2 de Heikki Hyyrö, Kazuyuki Narisawa y Shunsuke Inenaga, «Dynamic Edit Distance Table under a General Weighted Cost Function», SOFSEM 2010. Dan los costos y omiten la demostración. Las cadenas de cada conjunto son nuestras.
theorem-2-headline = Teorema 2: con ciertos costos fijos, las tablas *Ch* pueden tener Ω(2^m^) valores distintos.
    .stepped = Teorema 2: con costos ponderados, el cambio *Ch* puede tomar un número exponencial de valores.
theorem-2-grain =
    .line = paso
    .column = duplicación
theorem-2-chapter =
    .one = un conjunto
    .all = todos los conjuntos
    .why = por qué importa

term-theorem-2-pair = Un símbolo de A con el símbolo de B que tiene el mismo número, como a₃ y b₃. Sustituir uno por el otro es barato.
term-theorem-2-kim-park = El algoritmo de Kim y Park actualiza una tabla tras una edición así sin llenarla de nuevo. Necesita costos unitarios.

theorem-2-code =
    .change = *Ch* es el cambio, *D*′ − *D*
    .bands = con costos unitarios tiene tres bandas
    .costs = fijar costos que se duplican
    .strings = formar *A* y *B* con un conjunto *S*
    .before = > *D* ← su distancia
    .after = > *D*′ ← ídem, sin el primer símbolo de *B*
    .subtract = > *Ch* ← *D*′ − *D*
    .count = hacerlo **para cada** *S*
    .different = cada conjunto da un *Ch* distinto
    .moral = hay demasiadas bandas que buscar

theorem-2-set = {"{"}{ JOIN($members) }{"}"}
theorem-2-whole = La última celda de [*Ch*](term:ch) es *D*′ − *D* = { $after } − { $before } = { $ch }. Cada subconjunto *S* le da un valor distinto, con los mismos costos.
theorem-2-change = Convertir *A* = { QUOTE($a) } en *B* = { QUOTE($b) } cuesta *D* = { $before }. Si *B* pierde su primer símbolo, cuesta *D*′ = { $after }. El **cambio** es *Ch* = *D*′ − *D* = { $ch }. La tabla *Ch* lo tiene en su última celda, y lo mismo para [prefijos](term:prefix) más cortos.
theorem-2-bands = Si toda edición cuesta 1, [*Ch*](term:ch) solo puede contener −1, 0 y 1, en tres bandas. El [algoritmo de Kim–Park](term:theorem-2-kim-park) es rápido porque conoce esos valores de antemano, y solo sigue las dos fronteras entre ellos. ¿Funcionaría con otros costos?
theorem-2-prices = Toma *m* = { $m } **pares** baratos: convertir *a*~1~ en *b*~1~ cuesta 1, y cada par cuesta el doble que el anterior. Cualquier otra sustitución cuesta { $dear }, y un [hueco](term:gap), { $gap }, para que uno de más nunca compense. Desde aquí solo varían las cadenas.
theorem-2-strings = Elige un conjunto de [pares](term:theorem-2-pair), aquí *S* = { $set }. La cadena *A* se forma con sus *a*. La cadena *B*, con sus *b* y, al final, *b*~{ $last }~, que no está en ningún par. Así, al perder un símbolo, *B* medirá lo mismo que *A*.
theorem-2-before = La mejor manera de ir de *A* a *B* usa todos los [pares](term:theorem-2-pair) de *S*, por { $mask } en total, e inserta *b*~{ $last }~. Así que *D* = { $mask } + { $gap } = { $before }: depende de **qué** pares se eligieron.
theorem-2-after = Sin su primer símbolo, *B* se desplaza a la izquierda, y ninguna *a* queda frente a su *b*. Arreglarlo con [huecos](term:gap) no compensaría. Así que *D*′ = { $size } × { $dear } = { $after }: solo depende de **cuántos** pares se eligieron.
theorem-2-subtract = Así que la última celda de [*Ch*](term:ch) es *D*′ − *D* = { $after } − { $before } = **{ $ch }**. El indicador la marca en la recta numérica. ¿Dónde caen los demás conjuntos?
theorem-2-count =
    .this = { $bits } en binario elige *S* = { $set }, y *Ch* = { $after } − { $before } = **{ $ch }**.
    .first = Prueba todos los conjuntos contando en binario: el último dígito dice si está el par 1; el anterior, el par 2; y así sucesivamente. { $this }
    .next = { $this } Ya son { COUNT($found) } valores distintos.
    .doubled = { $this } Los { $pairs } primeros pares han dado { COUNT($found) } valores distintos. El par siguiente puede unirse a cada conjunto anterior, o ir solo: el doble, más uno.
    .last = { $this } Ese fue el último conjunto de los { $m } pares, y los { COUNT($found) } valores son todos distintos.
    .cut = { $this } Los { $pairs } primeros pares han dado { COUNT($found) } valores distintos. Los pasos dejan de contar aquí, sin llegar a los { COUNT($total) } conjuntos.
theorem-2-different = Ningún valor se repite. Los conjuntos de igual tamaño tienen la misma *D*′ pero distinta *D*, pues no hay dos conjuntos de 1, 2, 4, … con la misma suma. Como esa suma es menor que { $dear }, cada tamaño tiene su propio tramo de la recta. En total, 2^{ $m }^ − 1 = **{ COUNT($total) }**.
theorem-2-moral = El [método de Kim–Park](term:theorem-2-kim-park) nunca construye *Ch*, así que debe conocer de antemano sus valores posibles. Aquí puede aparecer cualquiera de 2^m^ − 1 = **{ COUNT($total) }**, y podría tener que comprobarlos todos. El algoritmo 1 sigue en cambio las celdas que cambian.

theorem-2-not-yet = Un paso posterior llena esto.
theorem-2-cost =
    .none = Convertir nada en nada no es una edición.
    .gap = δ({ $from }, { $to }) = { $cost }: toda inserción y todo borrado es un hueco, y cuesta tanto que ningún camino gana por tener más de los imprescindibles.
    .cheap = δ({ $from }, { $to }) = { $cost }: una potencia de dos propia, de modo que una suma de estos costos escribe S en binario.
    .dear = δ({ $from }, { $to }) = { $cost }: más caro que todos los pares baratos juntos.

theorem-2-tool =
    .member = { $i } en S
    .run = Ver todos
    .run-hint = Calcular la tabla de cada subconjunto, para m hasta { $most }
    .running = Calculando la tabla de cada subconjunto, hasta m = { $m }
    .step = Ver el algoritmo 1
    .one = Un subconjunto, paso a paso
    .every = Todos los subconjuntos y su crecimiento

theorem-2-legend =
    .current = la última celda
    .read = un par barato de *S*
    .stretch = tramo de un tamaño de conjunto
    .path = un alineamiento óptimo
    .here = su valor
theorem-2-costs = Costos δ
    .gap = *h*
    .note = hueco: *h* = { $gap }
theorem-2-outline = Esquema
theorem-2-work = El algoritmo 1 recalcula { dynamic-of-new-table }
theorem-2-argument =
    .why = Un [hueco](term:gap) es tan caro que uno de más nunca compensa. Así que *D* es un hueco más los pares baratos de *S*, cuyos costos suman *S* en binario. Sin la primera *b*, ninguna *a* queda frente a su *b*, y *D*′ es 2^m^ por cada elemento de *S*. La diferencia permite recuperar *S*, así que los { COUNT($total) } subconjuntos difieren.
    .many = Una tabla contiene pocos de estos valores: esta tiene { $distinct } en total. Pero las cadenas deciden cuáles, así que seguir fronteras como [Kim–Park](term:theorem-2-kim-park) podría exigir buscar un número exponencial de ellos.
theorem-2-alignments = Costos y alineamientos óptimos
    .pairs = par
    .cost = costo
    .before = antes
    .after = luego
    .unit = Cada inserción, borrado y sustitución cuesta 1.
    .others = Otra sustitución: { $dear }. Inserción o borrado: { $gap }.
    .description = A es { JOIN($a, by: " ") }, y B es { JOIN($b, by: " ") }.
    .description-costs = Los { $m } pares baratos cuestan 1, 2, 4, etc.
    .description-before = Antes, las columnas cuestan { JOIN($costs, by: " + ") } = { $total }.
    .description-after = Después, cuestan { JOIN($costs, by: " + ") } = { $total }.
theorem-2-bits = La última celda de *Ch* codifica *S*
    .description = S en binario es { $chosen }. La última celda de Ch es { $ch }, que da { $binary }.
    .sum = *Ch* = **{ $ch }**, luego |*S*|·2^m^ − *h* − *Ch* = { $mask }
    .members = *i* en *S*
    .binary = binario
theorem-2-values = Última celda de *Ch*
    .found = { COUNT($distinct) } distintos, en { COUNT($done) } de { COUNT($total) } subconjuntos
    .counted = { COUNT($distinct) } distintos, en { COUNT($done) } de { COUNT($total) } conjuntos
    .total =
        { $total ->
            [one] **1** valor
           *[other] **{ COUNT($total) }** valores
        }
    .too-many = demasiados subconjuntos: elige m hasta { $most }
    .unrun = pulsa «Ver todos»
    .unrun-still = aún sin calcular
    .description = Una recta numérica: { $note }.
    .unit = un punto por cada valor posible
    .unit-row = unitarios
    .all = ponderados
    .pair = con el par { $k }
    .new = { COUNT($count) } más
    .size = tamaño { $size }
theorem-2-growth = Valores distintos en *Ch*
    .note = escala log.
    .description = 2 elevado a m crece mucho más que los m + 2 de la tabla de las cadenas completas y los 3 de los costos unitarios. Contados: { JOIN($points) }.
    .point = { $distinct } con m = { $m }
    .no-point = aún ninguno
    .all = subconjuntos: 2^m^ − 1
    .full = completas: *m* + 2
    .unit = costos unitarios: 3
    .counted = contados con «Ver todos»

theorem-2-ask-before = Los pares cuestan 1, 2, 4, etc., y una inserción cuesta { $gap }. Para *S* = { $set }, ¿cuánto vale *D*, la distancia de *A* a *B*?
    .topic = la distancia de antes
    .hint = Cada *a* se convierte en su *b*. Después sobra un símbolo de *B*.
    .solution = Los pares cuestan { JOIN($costs, by: " + ") }, y la inserción, { $gap }, así que *D* = { $before }.
    .no-gap = Eso es lo que cuestan los pares. También hay que insertar el último símbolo de *B*.
    .other = Los pares cuestan 1, 2, 4, … por orden. Suma los de *S*, y una inserción.
theorem-2-ask-after = Las sustituciones fuera de los pares baratos cuestan { $dear }. Para *S* = { $set }, ¿cuánto vale *D*′, cuando *B* ha perdido su primer símbolo?
    .topic = la distancia de después
    .hint = *A* y *B* tienen ahora igual longitud. ¿Frente a qué *b* queda cada *a*?
    .solution = Ninguna *a* queda frente a su *b*, así que *D*′ = { $size } × { $dear } = { $after }.
    .cheap = Los pares baratos ya no están alineados: *B* se ha desplazado un lugar a la izquierda.
    .other = No hace falta ningún hueco, y cada *a* queda frente a una *b* que no es la suya.
theorem-2-ask-change = Para *S* = { $set }, *D* = { $before } y *D*′ = { $after }. ¿Cuánto vale la última celda de *Ch*?
    .topic = qué es *Ch*
    .hint = *Ch* es el cambio: la distancia nueva menos la anterior.
    .solution = *Ch* = *D*′ − *D* = { $after } − { $before } = { $ch }.
    .sign = El signo está invertido. A la distancia nueva réstale la anterior.
theorem-2-ask-count = Los { $pairs } primeros pares han dado { $found } valores distintos. ¿Cuántos habrá al contar también todos los conjuntos con el par { $next }?
    .topic = por qué el número es exponencial
    .hint = El par { $next } puede unirse a cada conjunto anterior, o ir solo. No hay dos conjuntos con el mismo valor.
    .solution = Los { $found } conjuntos anteriores, los mismos { $found } con el par { $next }, y ese par solo: { $total }.
    .alone = Casi: el nuevo par por sí solo también es un conjunto.

error-empty-subset = debe contener al menos uno de los números del 1 al { $m }
