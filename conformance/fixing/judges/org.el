;;; Prints, as JSON, all but the prose that Org's parser finds in each file that is named.  -*- lexical-binding: t -*-
(require 'org)
(require 'org-element)

(defun resolves (link)
  (and (member (org-element-property :type link) '("fuzzy"))
       (let ((org-link-search-must-match-exact-headline t))
         (save-excursion
           (cl-letf (((symbol-function 'yes-or-no-p) #'ignore))
             (ignore-errors (org-link-search (org-element-property :path link) nil t)))))))

(defun structure-of (path)
  (with-temp-buffer
    (insert-file-contents path)
    (org-mode)
    (vconcat
     (org-element-map (org-element-parse-buffer) (append org-element-all-elements org-element-all-objects)
       (lambda (node)
         (format "%s" (list (org-element-type node) (org-element-property :value node)
                            (org-element-property :raw-link node) (resolves node))))))))

(princ (decode-coding-string (json-serialize (vconcat (mapcar #'structure-of command-line-args-left))) 'utf-8))
(setq command-line-args-left nil)
