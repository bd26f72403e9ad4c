share = Compartir
    .form = Formato
    .close = Cerrar
    .preview = Vista previa
    .copy = Copiar
    .cancel = Cancelar
share-outcome =
    .saved = Guardado.
    .cancelled = Cancelado.
    .copied = Copiado.
    .not-copied = Este navegador no permitió copiarlo. Selecciona el texto y cópialo tú.
    .drawing = Dibujando el fotograma { $frame } de { COUNT($frames) }…
    .writing = Escribiendo el fotograma { $frame } de { COUNT($frames) }…
    .saved-with = Guardado. { $remark }
    .coarser = El intervalo tiene más de { $most } movimientos, así que se avanza por { $move }, en { $frames } fotogramas.
share-warning =
    .small =
        { $isPreset ->
            [true] En una pantalla de 1920 × 1080, el texto más pequeño mediría unos { $pixels } píxeles, muy poco para un aula. Muestra menos paneles, o usa cadenas más cortas.
           *[false] En una pantalla de 1920 × 1080, el texto más pequeño mediría unos { $pixels } píxeles, muy poco para un aula. Marca «Para una diapositiva», o muestra menos paneles.
        }
    .file = Este enlace apunta a un archivo de este equipo, así que tus estudiantes no podrán abrirlo. Comparte el archivo HTML, o pon el sitio en un servidor web.
    .local = Este enlace apunta a { $host }, que es este equipo, así que tus estudiantes no podrán abrirlo. Comparte el archivo HTML, o pon el sitio en un servidor web.
    .left-out =
        { $count ->
            [one] La parada del paso { $steps } queda fuera del intervalo, así que se omite.
           *[other] Las paradas de los pasos { $steps } quedan fuera del intervalo, así que se omiten.
        }
share-stops = Paradas
    .add = Añadir una parada
    .none = o parar en cada movimiento
    .step = Paso de la parada { $k }
    .caption = Pie de la parada { $k }
    .usual = su propio pie
    .remove = Quitar la parada { $k }
share-setting =
    .preset = Para una diapositiva:
    .preset-about = los paneles esenciales, letra grande y pocos clics.
    .story = Historia
    .from-act = desde la parte { $act }: { $name }
    .no-story = omitida
    .panels = Paneles
    .controls = Controles
    .theme = Tema
    .system = el de la página o el sistema
    .usual = claro, salvo que se elija oscuro
    .light = claro
    .dark = oscuro
    .step = En el paso
    .from = Del paso
    .to = al
    .by = Avanzar por
    .line = línea
    .cell = celda
    .column = columna
    .autoplay = reproducir al abrir

share-link = Enlace
    .about = Abre esta página con la misma vista.
    .save = Guardar el archivo del escenario
share-iframe = Iframe
    .about = Para páginas y aulas virtuales que admiten HTML. Se carga desde la dirección de esta página, y responde al teclado tras un clic. Para diapositivas es mejor el elemento.
share-element = Elemento
    .about = Para reveal.js, Quarto y tus propias páginas. Si guardas el script junto a ellas, no hace falta conexión.
    .save = Descargar editscope.embed.js
share-page = Archivo HTML
    .about = Esta vista en un solo archivo que no necesita conexión, para aulas virtuales que solo permiten subir uno.
    .save = Descargar esta vista
share-notebook = Cuaderno
    .about = Para Jupyter. Una celda contiene toda la figura, así que no necesita otro archivo ni conexión. La celda es larga: ejecútala y luego pliégala.
    .copy = Copiar la celda
    .save = Descargar un cuaderno
share-slides = Diapositivas
    .about = Para PowerPoint, Keynote y Google Slides: una diapositiva o una página por parada, hasta { $most }. El pie va también en las notas.
share-still = Imagen
    .about = Un solo paso, para Beamer, Marp, Keynote, PowerPoint o una hoja de cálculo.
share-animation = Animación
    .about = Un intervalo de pasos, en un máximo de { $most } fotogramas. La vista previa es la del último. LaTeX tarda cerca de un segundo en cada uno.
    .beamer = Diapositiva de Beamer
share-worksheet = Ejercicio
    .about = Las tablas para imprimir, con celdas en blanco, y las soluciones en una segunda página. Elige las celdas a la derecha.
    .save = Descargar ejercicio y soluciones
    .cell = { $table }, fila { $i }, columna { $j }: { $value }
    .inner = todas las interiores
    .inner-of = Todas las celdas interiores de { $table }
    .moment = Pedir
    .finished = las tablas terminadas
    .part-way = las tablas tras el paso { $step }

error-nothing-to-share = aún no hay nada que compartir
error-backward-range = el paso { $to } es anterior al paso { $from }
error-no-canvas = este navegador no ofrece un canvas en el que dibujar
    .png = el navegador no pudo crear un PNG
error-no-libraries = PDF, PPTX y SCORM necesitan el archivo libraries.js que acompaña a esta página, y no se cargó. Comprueba la conexión, o usa editscope.html, que lo incluye.
error-no-font = un PDF en chino necesita una fuente china, y no se encontró ninguna. Instala una, como Noto Sans CJK SC, o pasa su archivo a editscope export con --font.
error-empty-worksheet =
    .tables = una hoja de ejercicio necesita al menos una tabla
    .numbers = las tablas no contienen números en este paso. Elige uno en el que sí.
    .blanks = Elige al menos una celda para dejarla en blanco.
