refusal = { $field }: { $cause }

error-wrong-value = debe ser { $wanted }, no { $found }
    .lang = debe ser una etiqueta de idioma, como «es»
    .table-name = debe ser un nombre de 1 a { $most } caracteres
    .panels = debe ser un array de nombres de paneles
    .matrix = debe tener de 1 a { $most } filas, todas con el mismo número de entradas, de 1 a { $most }
    .vector = debe tener una entrada por cada columna de la matriz: { $columns }, no { $count }
    .order = solo debe contener «a» y «b»: la cadena a la que llega cada letra
    .bytes = debe ser un Uint8Array, un ArrayBuffer o una cadena
value =
    .string = una cadena
    .number = un número
    .flag = true o false
    .array = un array
    .object = un objeto
    .whole = un número entero de { $least } a { COUNT($most) }
    .given-text = el texto { QUOTE($text) }
error-not-plain-data =
    .primitive = debe ser un dato simple, no una función, un Symbol ni un BigInt
    .collection = debe ser un objeto o un array simple, no un Map, un Set ni un array tipado
    .nested = tiene demasiados niveles de anidamiento
    .unreadable = no se pudo leer
error-missing = falta
error-unknown-field = ese campo no existe; { $suggestion }
    .link = un enlace no tiene ese campo; { $suggestion }
error-unknown-name = no se reconoce { QUOTE($name) }; { $suggestion }
    .setting = no se reconoce «{ $name }»; { $suggestion }
    .table = esta traza no tiene ninguna tabla { QUOTE($name) }; { $suggestion }
suggestion =
    .nearest = ¿querías decir «{ $name }»?
    .none = aquí no se admite ninguno
    .choices = las opciones son { JOIN($choices) }
error-version =
    .zero = las versiones del formato empiezan en 1
    .newer = la versión { $v } del formato es más reciente que este editscope, que lee hasta la versión { $newest }. Ábrelo con un editscope más reciente.
error-empty-separator = está vacío. Omítelo para separar por espacios en blanco.
error-not-one-symbol =
    .empty = debe ser un símbolo, pero está vacío
    .several = debe ser un símbolo, pero { QUOTE($text) } son { COUNT($count) } símbolos
error-past-the-end =
    { $length ->
        [one] la posición { $at } está más allá del final de b, que en ese momento tiene 1 símbolo. Las posiciones se cuentan desde 0.
       *[other] la posición { $at } está más allá del final de b, que en ese momento tiene { COUNT($length) } símbolos. Las posiciones se cuentan desde 0.
    }
error-no-such-step = { $step } supera el último paso, que es el { $last }

error-wrong-call =
    .distance = { $name } da una puntuación, no una distancia. Llama a score en su lugar.
    .score = { $name } no da ninguna puntuación. Llama a distance en su lugar, o elige needleman-wunsch, smith-waterman o lcs.

error-infinite-cost = debe ser un número finito, no { $cost }
error-negative-cost = no debe ser menor que 0, pero es { $cost }
error-too-many-decimals = tiene más de { $most } decimales, así que sus totales no podrían guardarse con exactitud. Redondea el número.
error-cost-too-large = es demasiado grande para guardarse con exactitud: el máximo es { $most }
error-priced-match = conservar { QUOTE($symbol) } tal cual siempre cuesta 0
error-needs-unit-costs =
    .kim-park = Kim–Park necesita costos unitarios. Sigue las dos fronteras entre −1, 0 y 1 en Ch, y con otros costos Ch puede contener más valores: siete en la figura 1 y, por el teorema 2, una cantidad exponencial entre todas las cadenas.
    .ukkonen = { unit-costs-why.ukkonen } Los algoritmos table y two-column admiten costos cualesquiera.
    .dominance = { unit-costs-why.dominance } Los algoritmos table y two-column admiten costos cualesquiera.
unit-costs-why =
    .ukkonen = El algoritmo de Ukkonen necesita costos unitarios. Solo guarda el punto más lejano de cada diagonal, lo que basta porque entonces D sube 0 o 1 a cada paso por una diagonal.
    .dominance = Las listas de dominancia necesitan costos unitarios. Solo contienen celdas de las dos últimas puntuaciones, lo que basta porque entonces todo movimiento tiene un nuevo costo de 0, 1 o 2.
error-totals-too-large = son demasiado grandes para cadenas de { COUNT($m) } y { COUNT($n) } símbolos: un total podría superar { $most }, lo máximo que se guarda con exactitud. Usa costos menores o menos decimales.
    .scores = son demasiado grandes para cadenas de { COUNT($m) } y { COUNT($n) } símbolos: un total podría superar { $most }, lo máximo que se guarda con exactitud. Usa puntuaciones menores o menos decimales.

error-too-long = { COUNT($length) } símbolos superan el límite de { COUNT($most) } para { $what }. { $instead }
error-too-many-cells = { COUNT($m) } × { COUNT($n) } símbolos superan el límite de { COUNT($most) } celdas para { $what }. { $instead }
    .unlike = { COUNT($m) } × { COUNT($n) } símbolos superan el límite de { COUNT($most) } celdas para { $what }. Las cadenas más largas deben parecerse, y estas distan al menos { COUNT($least) } ediciones, lo que exige demasiado trabajo. { $instead }
limit-of =
    .distance = la distancia
    .stepping = seguir { $algorithm } paso a paso
instead =
    .range = Compara un tramo de cada cadena.
    .linear-space = Los algoritmos two-column y hirschberg admiten cadenas más largas.
    .distance-alone = Aún se puede calcular solo la distancia, o seguir paso a paso un tramo de cada cadena.
    .part = Usa una parte de la entrada.
error-too-many = { COUNT($count) } { $things } superan el límite de { COUNT($most) }. Usa una parte de la entrada.
    .characters = supera el límite de { COUNT($most) } bytes. Usa una parte de la entrada.
    .values = contiene demasiados valores
things =
    .bytes = bytes
    .symbols = símbolos
    .edits = ediciones
    .different-symbols = símbolos distintos
    .priced-symbols = símbolos con costos de sustitución propios
error-too-many-steps = esta ejecución supera el límite de { COUNT($most) } pasos. Aún se puede calcular solo la distancia.
    .edits = las primeras { COUNT($edits) } ya superan el límite de { COUNT($most) } pasos. Aún se puede calcular solo la distancia, o seguir paso a paso menos ediciones.
    .traceback = un rastreo de esta ejecución guardaría más que el límite de { COUNT($most) } bytes. Síguela paso a paso sin el rastreo.

error-trap = El motor se detuvo inesperadamente ({ $cause }) y se reinició. Tu entrada se conserva.
    .earlier = El motor se detuvo inesperadamente (en otra llamada) y se reinició. Tu entrada se conserva.
error-no-worker = Esta entrada necesita un Worker en segundo plano, que esta página no permite (worker-src blob:).
error-cancelled = Cancelado. La entrada se conserva.
error-not-ready = editscope no está listo: primero `await init()`
error-freed = este objeto ya se liberó

error-too-large-to-share =
    .link = Esta entrada es demasiado larga para un enlace. Comparte el archivo HTML o el del escenario.
    .frames = Eso supera el límite de { $most } fotogramas. Acorta el intervalo, o avanza con pasos mayores.
    .csv = El CSV admite tablas de hasta { COUNT($most) } filas y columnas. Para más, usa trace.table() de la API.
    .worksheet = una hoja de ejercicio admite cadenas de hasta { $most } símbolos. Usa otras más cortas.

error-bad-command =
    .step = debe ser un número entero a partir de 0, no { $found }
    .field = la orden «{ $name }» no admite ese campo
on-page =
    .any-costs = { $why } Los laboratorios «{ $one }» y «{ $other }» admiten costos cualesquiera.
    .longer = Los laboratorios «{ $one }» y «{ $other }» admiten cadenas más largas.
    .plain = Compara un tramo de cada cadena. Si basta con la distancia de edición simple, el laboratorio «{ $lab }» admite cadenas más largas.
    .path = debe ser un número entero a partir de 1
on-page-field =
    .costs = Los costos
    .scores = Las puntuaciones
    .matrix = La matriz de costos
    .edit = La edición de B
error-takes-no-costs = es una matriz de costos, pero el laboratorio «{ $lab }» no usa costos. No ha cambiado nada.
